# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 9.1.46: Size of a sample
  - {given: {quality.V_min: 3 l, quality.V_sample: 3 l}, checks: {quality.sample_volume: pass}, how: on the limit}
  - {given: {quality.V_min: 3 l, quality.V_sample: 2.985 l}, checks: {quality.sample_volume: fail}, how: just under}
  - {given: {l_f: 60 mm, quality.V_sample: 1.728 l}, checks: {quality.sample_side: pass}, how: a cube of 120 mm}
  - {given: {l_f: 60 mm, quality.V_sample: 1.71936 l}, checks: {quality.sample_side: fail}, how: just under}

  # clause 9.1.47: Uniformity test
  - given: {fibre_dose: 60 kg/m^3, quality.V_sample: 5 l,
            quality.fibre_masses: [269, 312, 284, 298, 330, 295, 302, 279, 309]}
    checks: {quality.uniformity: fail, quality.sample_count: fail}
    how: nine samples, and 269 / 300 = 0.89667

  # clause 9.1.49: Segregation test
  - given: {quality.P_total: 204 g, quality.P_lower: 204 g}
    expect: {quality.K_p: 0.5}
    checks: {quality.segregation: fail}
    how: all the fibre has sunk
  - given: {quality.P_total: 204 g, quality.P_lower: 205 g}
    ask: [quality.K_p]
    refused: lower half
    how: a part above the whole
  - {given: {quality.P_total: 204 g}, checks: {quality.segregation: unchecked}, how: one mass is not enough}
  - {given: {quality.P_lower: 204 g}, checks: {quality.segregation: unchecked}, how: one mass is not enough}
