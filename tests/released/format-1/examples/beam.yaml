# A simply supported floor beam, checked for strength, crack width and deflection:
#   svod check examples/beam.yaml
name: Floor beam, 6 m span
norm: rtm
given:
  concrete: B35
  concrete_kind: heavy
  duration: long
  fibre: ФЛА 50/0,8
  mu_fv: 1 %
  environment: dry
  humidity: 50 %
  shape: rect
  b: 250 mm
  h: 500 mm
  rebar: A400
  A_s: 4Ø20
  a: 45 mm
  A_sc: 2Ø12
  a_c: 35 mm
  length: 6 m
  deflection.scheme: span_uniform
  deflection.f_long_ult: 30 mm   # span / 200, for appearance
loads:
  M: 150 kN*m
  Q: 100 kN
  M_ser: 125 kN*m
  M_long: 80 kN*m
