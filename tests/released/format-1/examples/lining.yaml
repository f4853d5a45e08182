name: Tunnel lining with fibres alone, 1 m of ring
norm: sto
given:
  concrete: B40
  concrete_kind: heavy
  duration: short
  residual_class: 3c
  fibre_material: steel
  l_f: 50 mm
  exposure: X0
  environment: wet
  shape: rect
  b: 1 m
  h: 300 mm
  length: 3 m
  determinate: false
loads:
  N: 1200 kN
  M: 120 kN*m
  N_ser: 900 kN
  M_ser: 90 kN*m
  M_long: 80 kN*m
