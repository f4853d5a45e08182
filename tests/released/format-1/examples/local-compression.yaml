# One block under a 150 mm square plate, by two norms:
#   svod compare examples/local-compression.yaml --norms rtm,tkp
name: Block under a bearing plate
norm: rtm
given:
  bearing.A_loc: 22500 mm^2
  bearing.A_max: 90000 mm^2
  bearing.uniform: true
loads:
  bearing.F: 900 kN
per_norm:
  rtm:
    concrete: B50
    concrete_kind: heavy
    duration: short
    fibre: ФЛА 50/0,8
    mu_fv: 1 %
    shape: rect
    b: 500 mm
    h: 500 mm
  tkp:
    # Illustrative values. Take the strengths from tests, and the last two from table 7.4 of the ТКП.
    f_cm: 52 MPa
    f_ctm: 4.7 MPa
    bearing.k_f: 1
    bearing.omega_max: 2.5
