name: Pipe of 1 m bore, spanning as a beam
norm: rtm
given:
  concrete: B35
  concrete_kind: heavy
  duration: long
  fibre: ФЛА 50/0,8
  mu_fv: 1 %
  shape: ring
  r_i: 500 mm
  r_e: 580 mm
loads:
  M: 200 kN*m
