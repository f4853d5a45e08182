# yaml-language-server: $schema=../../schemas/norm.schema.json
examples:
  # clause 9.2.5: Proportioning for workability
  - {given: {mix.fines: 560 kg/m^3}, checks: {mix.fines_content: pass}, how: on the limit}
  - {given: {mix.fines: 557.2 kg/m^3}, checks: {mix.fines_content: fail}, how: just under}
  - {given: {mix.fines: 630 kg/m^3}, checks: {mix.fines_content: pass}, how: on the limit}
  - {given: {mix.fines: 633.15 kg/m^3}, checks: {mix.fines_content: fail}, how: just over}
  - {given: {fibre_dose: 40.2 kg/m^3}, expect: {mix.ordinary_matrix: false}, how: just over}

  # clause 9.3.5: Size of specimens
  - {given: {quality.cube_side: 149.25 mm}, checks: {quality.cube: fail}, how: just under}
  - {given: {quality.prism_side: 150 mm}, checks: {quality.prism_section: pass}, how: on the limit}
  - {given: {quality.prism_side: 149.25 mm}, checks: {quality.prism_section: fail}, how: just under}
  - {given: {quality.prism_length: 600 mm}, checks: {quality.prism: pass}, how: on the limit}
  - {given: {quality.prism_length: 597 mm}, checks: {quality.prism: fail}, how: just under}

  # clause 9.3.9: Frost resistance
  - {given: {quality.frost_cube_side: 99.5 mm}, checks: {quality.frost_cube: fail}, how: just under}
