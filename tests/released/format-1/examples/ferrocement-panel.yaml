name: Ribbed ferrocement roof panel, one rib with its flange
norm: snip
given:
  concrete: B30
  concrete_kind: fine_A
  duration: long
  environment: dry
  humidity: 50 %
  mesh: 10-1,0
  mesh_layers: 2            # in the rib, running on into the flange
  cover_m: 4 mm
  shape: tee
  b: 30 mm
  h: 220 mm
  b_fc: 250 mm
  t_fc: 20 mm
  length: 3 m
  deflection.scheme: span_uniform
  rebar: А-III
  A_s: 1Ø10
  a: 20 mm
  cover: 10 mm
loads:
  M: 3.3 kN*m
  Q: 4.4 kN
  M_ser: 2.7 kN*m
  M_long: 1.8 kN*m
  Q_ser: 3.6 kN
  Q_long: 2.4 kN
