# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 8.7.2: Pumping
  - {given: {l_f: 50 mm, production.outlet: 124.5 mm}, checks: {production.outlet_least: fail}, how: past the limit}
  - {given: {l_f: 50 mm, production.outlet: 150 mm}, checks: {production.outlet_most: pass}, how: meets the limit}
  - {given: {l_f: 50 mm, production.outlet: 151 mm}, checks: {production.outlet_most: fail}, how: past the limit}

  # clause 8.7.3: Free fall
  - {given: {mix.workability: P5, production.drop: 2 m}, checks: {production.free_fall: pass}, how: meets the limit}
  - {given: {mix.workability: P4, production.drop: 2.51 m}, checks: {production.free_fall: fail}, how: past the limit}
  - {given: {mix.workability: P5, production.drop: 2.01 m}, checks: {production.free_fall: fail}, how: past the limit}

  # clause 8.7.4: Layers
  - {given: {h: 302 mm, production.layer: 25.2 cm}, checks: {production.layers: fail}, how: past the limit}
  - {given: {h: 300 mm, production.layer: 30 cm}, checks: {production.layers: skipped}, how: does not apply}

  # clause 8.7.5: The next layer and the top of the pour
  - {given: {production.freeboard: 70 mm}, checks: {production.top_of_pour: pass}, how: meets the limit}
  - {given: {production.freeboard: 49.7 mm}, checks: {production.top_of_pour: fail}, how: past the limit}
  - {given: {production.freeboard: 70.5 mm}, checks: {production.top_of_pour: fail}, how: past the limit}

  # clause 8.7.6: Cleaning construction joints
  - {given: {production.jet_pressure: 0.298 MPa}, checks: {production.joint_cleaning: fail}, how: past the limit}
