name: Lining segment with fibres and bars
norm: sto
given:
  concrete: B45
  concrete_kind: heavy
  duration: short
  residual_class: 4c
  fibre_material: steel
  l_f: 50 mm
  exposure: XC2
  environment: sheltered
  shape: rect
  b: 1400 mm
  h: 300 mm
  length: 3 m
  determinate: false
  rebar: A500
  A_s: 8Ø14
  a: 50 mm
  A_sc: 8Ø12
  a_c: 45 mm
loads:
  N: 1800 kN
  M: 240 kN*m
  Q: 300 kN
  N_ser: 1400 kN
  M_ser: 190 kN*m
  M_long: 170 kN*m
