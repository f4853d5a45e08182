# yaml-language-server: $schema=../../schemas/norm.schema.json
examples:
  # clause ТУ 1.8.2: Wavy fibre
  - given: {fibre: "ФВ 40/0,8", delivery.diameters: [0.747, 0.8]}
    checks: {delivery.diameter: fail}
    how: one just under
  - given: {fibre: "ФВ 40/0,8", delivery.diameters: [0.8, 0.8534]}
    checks: {delivery.diameter: fail}
    how: one just over
  - given: {fibre: "ФЛА 50/0,8", delivery.diameters: [0.8]}
    checks: {delivery.diameter: skipped}
    how: table 1 has no tolerance on the diameter
  - given: {fibre: "ФВ 40/0,7", delivery.wave_lengths: [7, 8, 9]}
    checks: {delivery.wave_length: pass}
    how: on both limits
  - given: {fibre: "ФВ 40/0,7", delivery.wave_lengths: [6.972, 8]}
    checks: {delivery.wave_length: fail}
    how: one just under
  - given: {fibre: "ФВ 40/0,7", delivery.wave_lengths: [8, 9.036]}
    checks: {delivery.wave_length: fail}
    how: one just over
  - given: {fibre: "ФВ 40/0,8", delivery.wave_heights: [2, 2.75, 3.5]}
    checks: {delivery.wave_height: pass}
    how: on both limits
  - given: {fibre: "ФВ 40/0,8", delivery.wave_heights: [1.992, 2.75]}
    checks: {delivery.wave_height: fail}
    how: one just under
  - given: {fibre: "ФВ 40/0,8", delivery.wave_heights: [2.75, 3.514]}
    checks: {delivery.wave_height: fail}
    how: one just over
  - {given: {fibre: "ФЛА 50/0,8", delivery.wave_lengths: [3]}, checks: {delivery.wave_length: refused}, how: no waves}
  - {given: {fibre: "ФЛА 50/0,8", delivery.wave_heights: [3]}, checks: {delivery.wave_height: refused}, how: no waves}

  # clause ТУ 1.8.4: Indented fibre
  - given: {fibre: "ФЛП 50/0,8", delivery.dent_depths: [0.07968, 0.12]}
    checks: {delivery.dents: fail}
    how: one just under
  - given: {fibre: "ФЛП 50/0,8", delivery.dent_depths: [0.12, 0.16064]}
    checks: {delivery.dents: fail}
    how: one just over
  - {given: {fibre: "ФЛГ 50/0,8", delivery.dent_depths: [0.1]}, checks: {delivery.dents: refused}, how: no dents}

  # clause ТУ 1.9: A clean surface
  - {given: {delivery.clean: false}, checks: {delivery.surface: fail}, how: against the clause}

  # clause ТУ 1.11: Bend test
  - {given: {delivery.bends_mean: 1.99}, checks: {delivery.ductility: fail}, how: just under}
