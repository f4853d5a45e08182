# One thin panel, reinforced three ways:
#   svod compare examples/panel.yaml
#   svod compare examples/panel.yaml --explain bending.M_ult
#   svod compare examples/panel.yaml --sweep h=20..60mm
name: Thin roof panel, three ways
norm: snip
given:
  concrete: B30
  concrete_kind: fine_A
  duration: short
  shape: rect
  b: 1 m
  h: 30 mm
loads:
  M: 0.4 kN*m
per_norm:
  rtm: {fibre: "ФЛА 30/0,5", mu_fv: 1.25 %}
  snip: {mesh: "10-1,0", mesh_layers: 3}
  sto: {residual_class: 4c, l_f: 30 mm, fibre_material: steel, exposure: X0}
