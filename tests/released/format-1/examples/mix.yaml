# Plant and site records of one lot of fresh mix. Only what was measured is checked.
name: Fresh mix for an industrial floor
norm: rtm
given:
  concrete_kind: heavy
  fibre: "ФЛА 50/0,8"
  fibre_dose: 60 kg/m^3

  # Materials
  mix.cement_grade: 500
  mix.D_max: 20 mm            # allowed with grounds, so it warns
  mix.coarse_share: 22 %
  mix.fineness: 2.4

  # Batching and mixing
  production.batch: 0.7 m^3
  production.batch_plain: 1 m^3
  production.mixing_time: 2.5 min
  production.error_fibre: -0.6 %

  # The fresh mix, and the fibre washed out of it
  mix.density: 2440 kg/m^3
  quality.V_sample: 5 l
  quality.fibre_masses: [291 g, 305 g, 312 g, 284 g, 298 g, 321 g, 295 g, 302 g, 279 g, 309 g]
  quality.P_total: 204 g
  quality.P_lower: 110 g

  # Transport and placing
  production.transport: truck_mixer
  mix.cement_kind: portland
  mix.slump: 12 cm
  production.position: horizontal
  production.drop: 0.25 m
