format: 1
id: snow
version: "1.0"
document: An invented norm
title: {en: Snow on a roof, ru: Снег на кровле}

quantities:
  region: {title: {en: Snow region, ru: Снеговой район}, choices: [I, II, III]}
  slope: {title: {en: Slope of the roof, ru: Уклон кровли}, symbol: α, unit: deg}
  q_ult: {title: {en: Load that the roof bears, ru: Несущая способность}, unit: kPa, sign: any}
  q: {title: {en: Other load, ru: Прочая нагрузка}, unit: kPa, load: true}

samples:
  roof:
    title: {en: Pitched roof, ru: Скатная кровля}
    given: {region: II, slope: 45 deg, q_ult: 2 kPa, q: 0.3 kPa}

clauses:
  - clause: "3.10"
    title: {en: Snow load, ru: Снеговая нагрузка}
    tables:
      ground:
        number: "1"
        title: {en: Snow on the ground, ru: Снег на земле}
        unit: kPa
        rows: {label: region, lookup: exact}
        grid: {I: 0.5, II: 1.0, III: 1.5}
      shape:
        number: "2"
        title: {en: Shape factor, ru: Коэффициент формы}
        rows: {label: α, unit: deg, lookup: linear}
        grid: {"< 30": 1, 30: 1, 60: 0}
    quantities:
      S:
        title: {en: Design snow load, ru: Расчётная снеговая нагрузка}
        unit: kPa
        formula: "1"
        value: 1.4 * shape(slope) * ground(region)
    checks:
      roof:
        title: {en: Strength of the roof, ru: Прочность кровли}
        when: given(q)
        covers: [q]
        require: S + q <= q_ult
    examples:
      - {from: roof, expect: {S: 0.7 kPa}, checks: {roof: 0.5}, how: 1.4 * 0.5 * 1.0}
