# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 8.2.5: Feeding the fibre
  - {given: {production.feed_rate: 80.5 kg/min}, checks: {production.fibre_feed: fail}, how: past the limit}

  # clause 8.2.6: Kind of mixer
  - given: {production.mixer: truck, mix.workability: P3}
    checks: {production.mixer_kind: pass}
    how: allowed by 8.2.11
  - {given: {production.mixer: truck, mix.workability: P2}, checks: {production.mixer_kind: fail}, how: too stiff}
  - given: {production.mixer: gravity, mix.workability: P3}
    checks: {production.mixer_kind: pass}
    how: allowed by 8.2.11
  - {given: {production.mixer: gravity, mix.workability: P2}, checks: {production.mixer_kind: fail}, how: too stiff}

  # clause 8.2.9: Loading the mixer
  - given: {production.mixer_rating: 2 m^3, fibre_material: polymer}
    expect: {production.batch_max: 1.9 m^3}
    how: 2 * 0.95
  - given: {production.mixer_rating: 2 m^3, fibre_material: steel, production.batch: 1.7 m^3}
    checks: {production.mixer_load: pass}
    how: meets the limit
  - given: {production.mixer_rating: 2 m^3, fibre_material: steel, production.batch: 1.71 m^3}
    checks: {production.mixer_load: fail}
    how: past the limit

  # clause 8.2.11: Mixing time of fluid mixes
  - given: {mix.workability: P3, production.mixer: truck, production.mixing_time: 15 min}
    checks: {production.whole_mixing: pass}
    how: meets the limit
  - given: {mix.workability: P3, production.mixer: forced, production.mixing_time: 4.97 min}
    checks: {production.whole_mixing: fail}
    how: past the limit
  - given: {mix.workability: P3, production.mixer: truck, production.mixing_time: 14.9 min}
    checks: {production.whole_mixing: fail}
    how: past the limit
  - given: {mix.workability: P2, production.mixer: forced, production.mixing_time: 4 min}
    checks: {production.whole_mixing: skipped}
    how: does not apply

  # clause 8.2.12: Ways of mixing
  - given: {production.mixer: forced, production.fibre_mixing_time: 5 min}
    checks: {production.plant_mixing: pass}
    how: meets the limit
  - given: {production.mixer: forced, production.fibre_mixing_time: 2.98 min}
    checks: {production.plant_mixing: fail}
    how: past the limit
  - given: {production.mixer: forced, production.fibre_mixing_time: 5.03 min}
    checks: {production.plant_mixing: fail}
    how: past the limit
  - given: {production.mixer: truck, production.fibre_mixing_time: 10 min}
    checks: {production.plant_mixing: skipped}
    how: does not apply

  # clause 8.2.13: Longest mixing in a truck
  - given: {production.mixer: truck, production.fibre_mixing_time: 20.1 min}
    checks: {production.site_mixing: fail}
    how: past the limit
  - given: {production.mixer: forced, production.fibre_mixing_time: 4 min}
    checks: {production.site_mixing: skipped}
    how: does not apply

  # clause 8.2.14: Mixing in winter
  - {given: {mix.temperature: 0 degC}, checks: {mix.above_freezing: fail}, how: past the limit}
  - {given: {mix.heating_temperature: 70 degC}, checks: {mix.heating: pass}, how: meets the limit}
  - {given: {mix.heating_temperature: 70.5 degC}, checks: {mix.heating: fail}, how: past the limit}
