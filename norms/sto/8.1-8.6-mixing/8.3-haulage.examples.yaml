# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 8.3.5: Workability at the point of placing
  - given: {production.method: pumped, mix.workability: P4}
    checks: {mix.placing_workability: pass}
    how: meets the limit
  - given: {production.method: skip, mix.workability: P1}
    checks: {mix.placing_workability: fail}
    how: past the limit
  - given: {production.method: sprayed_wet, mix.workability: P3}
    checks: {mix.placing_workability: fail}
    how: past the limit
  - given: {production.method: precast, mix.workability: P1}
    checks: {mix.placing_workability: skipped}
    how: does not apply
  - given: {production.method: skip, mix.workability: P1, production.by_truck: false}
    checks: {mix.placing_workability: skipped}
    how: does not apply
  - {given: {production.method: skip}, checks: {mix.placing_workability: skipped}, how: does not apply}
  - {given: {mix.slump_specified: 10 cm, mix.slump: 9 cm}, checks: {mix.slump_tolerance: pass}, how: meets the limit}
  - given: {mix.slump_specified: 10.05 cm, mix.slump: 12.05 cm}
    checks: {mix.slump_tolerance: pass}
    how: meets the limit
  - given: {mix.slump_specified: 10 cm, mix.slump: 11.005 cm}
    checks: {mix.slump_tolerance: fail}
    how: past the limit
  - {given: {mix.slump_specified: 18 cm, mix.slump: 15.99 cm}, checks: {mix.slump_tolerance: fail}, how: past the limit}

  # clause 8.3.6: Adding fibre in a truck mixer
  - given: {production.mixer: truck, production.fibre_mixing_time: 15 min}
    checks: {production.truck_mixing: pass}
    how: meets the limit
  - given: {production.mixer: truck, production.fibre_mixing_time: 4.97 min}
    checks: {production.truck_mixing: fail}
    how: past the limit
  - given: {production.mixer: truck, production.fibre_mixing_time: 15.1 min}
    checks: {production.truck_mixing: fail}
    how: past the limit
  - given: {production.mixer: forced, production.fibre_mixing_time: 4 min}
    checks: {production.truck_mixing: skipped}
    how: does not apply

  # clause 8.3.9: Long hauls
  - given: {production.method: pumped, production.haul_time: 110 min, mix.retarded: true}
    checks: {production.long_haul: pass}
    how: has a retarder
  - given: {production.method: pumped, production.haul_time: 90.5 min}
    checks: {production.long_haul: fail}
    how: past the limit
  - given: {production.method: precast, production.haul_time: 100 min}
    checks: {production.long_haul: skipped}
    how: does not apply

  # clause 8.3.11: Time from wetting to compaction
  - given: {production.method: precast, production.placing_time: 45 min}
    checks: {production.working_time: pass}
    how: meets the limit
  - given: {production.method: pumped, production.placing_time: 121 min}
    checks: {production.working_time: fail}
    how: past the limit
  - given: {production.method: precast, production.placing_time: 45.3 min}
    checks: {production.working_time: fail}
    how: past the limit
  - given: {production.method: pumped, production.placing_time: 90 min}
    checks: {production.working_time_margin: pass}
    how: meets the limit
  - given: {production.method: pumped, production.placing_time: 90.5 min}
    checks: {production.working_time_margin: fail}
    how: past the limit
  - given: {production.method: precast, production.placing_time: 40 min}
    checks: {production.working_time_margin: skipped}
    how: does not apply
