name: Frame column 400 × 400
norm: rtm
given:
  concrete: B35
  concrete_kind: heavy
  duration: long
  matrix.lift: 3.6 m      # cast upright in one lift
  fibre: ФЛА 50/0,8
  mu_fv: 80 kg/m^3
  shape: rect
  b: 400 mm
  h: 400 mm
  rebar: A400
  A_s: 2Ø20
  a: 45 mm
  A_sc: 2Ø20
  a_c: 45 mm
  length: 3.6 m
  ends: sway_elastic
  determinate: false
loads:
  N: 1200 kN
  M: 120 kN*m
