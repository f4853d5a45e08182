name: Ferrocement pipe of 600 mm bore, spanning as a beam
norm: snip
given:
  concrete: B30
  concrete_kind: fine_A
  duration: long
  environment: liquid       # with meshes alone no cracks are allowed
  humidity: 70 %
  mesh: 8-0,7
  mesh_layers: 4
  cover_m: 4 mm
  shape: ring
  r_i: 300 mm
  r_e: 325 mm
  length: 5.5 m
  deflection.scheme: span_uniform
loads:
  M: 17 kN*m
  M_ser: 15 kN*m
