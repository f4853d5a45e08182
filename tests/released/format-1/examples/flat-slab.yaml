# An edge column of a flat slab, 100 mm in from the edge. X runs across the edge.
name: Flat slab at an edge column
norm: rtm
given:
  concrete: B35
  concrete_kind: heavy
  duration: long
  fibre: ФЛА 50/0,8
  mu_fv: 1 %
  shape: rect
  b: 6 m
  h: 250 mm
  rebar: A400
  A_sc: Ø14 шаг 150   # top bars over the column
  a_c: 30 mm
  cover: 23 mm
  detailing.location: indoors
  punching.position: edge
  punching.c_x: 400 mm
  punching.c_y: 500 mm
  punching.edge_x: 100 mm
loads:
  punching.F: 300 kN
  punching.M_x: 30 kN*m   # the sum for the columns above and below
  punching.M_y: 20 kN*m
