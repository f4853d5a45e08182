# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 7.5.2: Load near an edge
  - given: {detailing.edge_distance: 60 mm, detailing.edge_bars: true}
    checks: {detailing.load_near_edge: pass}
    how: has bars
  - {given: {detailing.edge_distance: 99.5 mm}, checks: {detailing.load_near_edge: fail}, how: past the limit}
  - {given: {bearing.F: 500 kN}, checks: {detailing.load_near_edge: unchecked}, how: the distance is not given}
