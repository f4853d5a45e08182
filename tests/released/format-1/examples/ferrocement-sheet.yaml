name: Flat ferrocement sheet, a metre strip
norm: snip
given:
  concrete: B30
  concrete_kind: fine_A     # group А
  duration: long
  environment: dry          # row 4 of table 1
  humidity: 50 %
  mesh: 10-1,0              # opening and wire diameter
  mesh_layers: 3
  cover_m: 4 mm
  shape: rect
  b: 1 m
  h: 25 mm
  length: 750 mm
  deflection.scheme: span_uniform
loads:
  M: 0.45 kN*m
  Q: 2.4 kN
  M_ser: 0.37 kN*m
  M_long: 0.15 kN*m
