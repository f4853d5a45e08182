# yaml-language-server: $schema=../../schemas/norm.schema.json
# How a result is drawn. Of the outlines, and of the stresses, the first that applies is taken.
drawings:
  ring: {part: ring, when: shape == 'ring', inner: r_i, outer: r_e}
  polygon: {part: polygon, when: shape == 'polygon', corners: outline, holes: holes}
  flanges_and_web:
    part: layers
    when: shape in ['rect', 'tee', 'i_section']
    widths: "[b_fc, b, b_ft]"
    depths: "[t_fc, h - t_fc - t_ft, t_ft]"
  bottom_bars:
    part: bars
    area: A_s
    depth: section.depth - a
    count: n_s
    diameter: d_s
    spacing: s_s
    thinner_count: n_s2
    thinner_diameter: d_s2
  top_bars:
    part: bars
    area: A_sc
    depth: a_c
    count: n_sc
    diameter: d_sc
    spacing: s_sc
    thinner_count: n_sc2
    thinner_diameter: d_sc2
  bars_by_level: {part: levels, heights: bar_levels, areas: bar_areas}
  bars_by_place: {part: points, bars: bars}
  at_capacity: {part: plane, of: bending.peak}
