# yaml-language-server: $schema=../../schemas/norm.schema.json
examples:
  # clause 9.1.26: Size of a batch
  - given: {fibre_dose: 40 kg/m^3, production.batch_plain: 2 m^3, production.batch: 1.5 m^3}
    checks: {production.batch_size: pass}
    how: 0.75 * 2
  - given: {fibre_dose: 40 kg/m^3, production.batch_plain: 2 m^3, production.batch: 1.5075 m^3}
    checks: {production.batch_size: fail}
    how: just over

  # clause 9.1.27: Mixing time
  - {given: {production.mixing_time: 3.015 min}, checks: {production.mixing: fail}, how: just over}

  # clause 9.1.30: Mixing in a truck mixer
  - {given: {production.wait: 5.025 min}, checks: {production.truck_discharge: fail}, how: just over}
  - {given: {production.portions: 3}, checks: {production.truck_portions: pass}, how: on the limit}
  - {given: {production.portions: 2}, checks: {production.truck_portions: fail}, how: just under}
  - {given: {production.portions: 4}, checks: {production.truck_portions: pass}, how: on the limit}
  - {given: {production.portions: 5}, checks: {production.truck_portions: fail}, how: just over}
  - {given: {production.pause: 1 min}, checks: {production.truck_pause: pass}, how: on the limit}
  - {given: {production.pause: 0.995 min}, checks: {production.truck_pause: fail}, how: just under}
  - {given: {production.pause: 1.5 min}, checks: {production.truck_pause: pass}, how: on the limit}
  - {given: {production.pause: 1.5075 min}, checks: {production.truck_pause: fail}, how: just over}
