name: Prestressed ribbed panel, both ribs as one web
norm: rtm
given:
  concrete: B40
  concrete_kind: heavy
  duration: long
  humidity: 60 %
  fibre: ФЛА 50/0,8
  mu_fv: 1.25 %
  shape: tee
  b: 160 mm
  h: 300 mm
  b_fc: 700 mm
  t_fc: 50 mm
  length: 6 m
  rebar_p: A800
  A_sp: 2Ø16
  a_p: 40 mm
  sigma_sp: 700 MPa
  prestress.R_bp: 28 MPa    # strength at transfer
loads:
  M: 75 kN*m
