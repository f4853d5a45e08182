# yaml-language-server: $schema=../../schemas/norm.schema.json
examples:
  # clause 9.4.2: Truck mixers
  - given: {production.transport: dump_truck}
    checks: {production.vehicle: fail, production.transport_slump: skipped}
    how: another vehicle
  - given: {production.transport: truck_mixer, mix.cement_kind: portland, mix.slump: 5 cm}
    checks: {production.transport_slump: pass}
    how: on the limit
  - given: {production.transport: truck_mixer, mix.cement_kind: portland, mix.slump: 4.975 cm}
    checks: {production.transport_slump: fail}
    how: just under
  - given: {production.transport: truck_mixer, mix.cement_kind: expansive, mix.slump: 10 cm}
    checks: {production.transport_slump: pass}
    how: on the limit
  - given: {production.transport: truck_mixer, mix.cement_kind: expansive, mix.slump: 9.95 cm}
    checks: {production.transport_slump: fail}
    how: just under

  # clause 9.4.4: Transport in heat
  - given: {production.transport: dump_truck, production.air_temperature: 25 degC, production.hot_climate: false}
    checks: {production.hot_weather: skipped}
    how: not yet hot
  - given: {production.transport: dump_truck, production.air_temperature: 30 degC, production.at_night: true}
    checks: {production.hot_weather: pass}
    how: a dump truck at night
  - given: {production.transport: truck_mixer, production.hot_climate: true}
    checks: {production.hot_weather: pass}
    how: a truck mixer
  - given: {production.transport: concrete_carrier, production.hot_climate: true, production.at_night: true}
    checks: {production.hot_weather: fail}
    how: only dump trucks are excepted
