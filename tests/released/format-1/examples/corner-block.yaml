name: L-shaped block bent about both axes
norm: sto
given:
  concrete: B40
  concrete_kind: heavy
  duration: short
  residual_class: 3c
  fibre_material: steel
  l_f: 50 mm
  exposure: X0
  shape: polygon
  outline: [[0, 0], [480, 0], [480, 200], [200, 200], [200, 600], [0, 600]]   # [x, y] in mm, y upwards
  length: 3 m
  determinate: false
  rebar: A500
  bars: [[50, 50, 20], [430, 50, 20], [430, 150, 16], [50, 550, 16], [150, 550, 16]]   # [x, y, diameter]
loads:
  N: 900 kN
  M: 180 kN*m     # stretches the bottom
  M_y: 60 kN*m    # stretches the right side
