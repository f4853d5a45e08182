# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: "Tables 6.1 and 6.2: orientation of the fibres", ru: "Таблицы 6.1 и 6.2: ориентация фибр"}
# In both, b is the larger and h the smaller side of the section or of its part.
tables:
  table_6_1:
    number: "6.1"
    clause: "6.2.7"
    title: {en: Orientation factor in tension, ru: Коэффициент ориентации при растяжении}
    unit: "1"
    rows: {label: h/l_f, lookup: linear}
    columns:
      label: b/l_f
      lookup: linear
      keys:   [0.5,  1,    2,    3,     5,     10,    20,    "> 20"]
    grid:
      0.2:    [0.98, 0.93, 0.78, 0.732, 0.695, 0.665, 0.651, 0.637]
      0.4:    [0.97, 0.92, 0.77, 0.724, 0.686, 0.658, 0.642, 0.628]
      0.6:    [-,    0.91, 0.76, 0.718, 0.681, 0.653, 0.638, 0.624]
      0.8:    [-,    0.90, 0.75, 0.707, 0.671, 0.643, 0.628, 0.615]
      1:      [-,    -,    0.73, 0.687, 0.652, 0.624, 0.610, 0.597]
      1.5:    [-,    -,    0.69, 0.649, 0.615, 0.589, 0.577, 0.564]
      2:      [-,    -,    0.67, 0.630, 0.597, 0.573, 0.559, 0.548]
      3:      [-,    -,    0.63, 0.612, 0.580, 0.556, 0.543, 0.532]
      5:      [-,    -,    -,    0.580, 0.556, 0.543, 0.530, 0.519]
      10:     [-,    -,    -,    -,     0.543, 0.533, 0.520, 0.510]
      20:     [-,    -,    -,    -,     -,     0.520, 0.516, 0.505]
      "> 20": [-,    -,    -,    -,     -,     -,     -,     0.5]
    readings:
      - cells: [[3, 2], [5, 3], [10, 5], [20, 10]]
        status: restored
        why: {en: "A dash on the page. Near-square sections are interpolated through it, so it takes the cell with the two sides exchanged.", ru: "В таблице прочерк. Через него идёт интерполяция для почти квадратных сечений, поэтому взята ячейка с переставленными сторонами."}
  table_6_2:
    number: "6.2"
    clause: "6.2.10"
    title: {en: Orientation factor in compression, ru: Коэффициент ориентации при сжатии}
    unit: "1"
    rows: {label: h/l_f, lookup: linear}
    columns:
      label: b/l_f
      lookup: linear
      keys:   [0.5,   1,     2,     3,     5,     10,    20,    "> 20"]
    grid:
      0.2:    [0.126, 0.263, 0.449, 0.511, 0.560, 0.597, 0.616, 0.636]
      0.4:    [0.122, 0.259, 0.444, 0.506, 0.555, 0.591, 0.610, 0.629]
      0.6:    [0.122, 0.257, 0.441, 0.502, 0.551, 0.589, 0.606, 0.624]
      0.8:    [0.122, 0.253, 0.429, 0.494, 0.542, 0.578, 0.596, 0.614]
      1:      [0.118, 0.247, 0.422, 0.480, 0.527, 0.563, 0.580, 0.597]
      1.5:    [0.110, 0.232, 0.399, 0.454, 0.498, 0.531, 0.548, 0.565]
      2:      [0.110, 0.226, 0.387, 0.440, 0.484, 0.517, 0.532, 0.549]
      3:      [0.105, 0.219, 0.375, 0.428, 0.470, 0.510, 0.517, 0.532]
      5:      [0.1,   0.214, 0.367, 0.418, 0.458, 0.490, 0.504, 0.520]
      10:     [0.1,   0.210, 0.360, 0.410, 0.449, 0.481, 0.495, 0.510]
      20:     [0.1,   0.207, 0.356, 0.406, 0.446, 0.475, 0.490, 0.505]
      "> 20": [0.1,   0.205, 0.353, 0.401, 0.442, 0.470, 0.485, 0.5]
    readings:
      - cells: [[20, 1]]
        status: corrected
        printed: 0.297
        why: {en: "The column falls steadily from 0.210 to 0.205 past this cell.", ru: "Столбец плавно убывает от 0,210 до 0,205 через эту ячейку."}

# Every cell as the page has it. Midway between two rows and two columns a factor is the mean of four cells.
examples:
  - {given: {part.smaller: 0.3, part.larger: 0.5}, expect: {k_or: 0.975}, how: "(0.98 + 0.97) / 2"}
  - {given: {part.smaller: 0.3, part.larger: 1.5}, expect: {k_or: 0.85}, how: "(0.93 + 0.78 + 0.92 + 0.77) / 4"}
  - {given: {part.smaller: 0.3, part.larger: 4}, expect: {k_or: 0.70925}, how: "(0.732 + 0.695 + 0.724 + 0.686) / 4"}
  - {given: {part.smaller: 0.3, part.larger: 15}, expect: {k_or: 0.654}, how: "(0.665 + 0.651 + 0.658 + 0.642) / 4"}
  - {given: {part.smaller: 0.3, part.larger: 21}, expect: {k_or: 0.6325}, how: "(0.637 + 0.628) / 2"}
  - {given: {part.smaller: 0.7, part.larger: 1.5}, expect: {k_or: 0.83}, how: "(0.91 + 0.76 + 0.9 + 0.75) / 4"}
  - {given: {part.smaller: 0.7, part.larger: 4}, expect: {k_or: 0.69425}, how: "(0.718 + 0.681 + 0.707 + 0.671) / 4"}
  - {given: {part.smaller: 0.7, part.larger: 15}, expect: {k_or: 0.6405}, how: "(0.653 + 0.638 + 0.643 + 0.628) / 4"}
  - {given: {part.smaller: 0.7, part.larger: 21}, expect: {k_or: 0.6195}, how: "(0.624 + 0.615) / 2"}
  - {given: {part.smaller: 1.25, part.larger: 2}, expect: {k_or: 0.71}, how: "(0.73 + 0.69) / 2"}
  - {given: {part.smaller: 1.25, part.larger: 4}, expect: {k_or: 0.65075}, how: "(0.687 + 0.652 + 0.649 + 0.615) / 4"}
  - {given: {part.smaller: 1.25, part.larger: 15}, expect: {k_or: 0.6}, how: "(0.624 + 0.61 + 0.589 + 0.577) / 4"}
  - {given: {part.smaller: 1.25, part.larger: 21}, expect: {k_or: 0.5805}, how: "(0.597 + 0.564) / 2"}
  - {given: {part.smaller: 2.5, part.larger: 2}, expect: {k_or: 0.65}, how: "(0.67 + 0.63) / 2"}
  - {given: {part.smaller: 2.5, part.larger: 4}, expect: {k_or: 0.60475}, how: "(0.63 + 0.597 + 0.612 + 0.58) / 4"}
  - {given: {part.smaller: 2.5, part.larger: 15}, expect: {k_or: 0.55775}, how: "(0.573 + 0.559 + 0.556 + 0.543) / 4"}
  - {given: {part.smaller: 2.5, part.larger: 21}, expect: {k_or: 0.54}, how: "(0.548 + 0.532) / 2"}
  - {given: {part.smaller: 7.5, part.larger: 5}, expect: {k_or: 0.5495}, how: "(0.556 + 0.543) / 2"}
  - {given: {part.smaller: 7.5, part.larger: 15}, expect: {k_or: 0.5315}, how: "(0.543 + 0.53 + 0.533 + 0.52) / 4"}
  - {given: {part.smaller: 7.5, part.larger: 21}, expect: {k_or: 0.5145}, how: "(0.519 + 0.51) / 2"}
  - {given: {part.smaller: 5, part.larger: 3}, expect: {k_or: 0.58}}
  - {given: {part.smaller: 20, part.larger: 15}, expect: {k_or: 0.518}, how: "(0.52 + 0.516) / 2"}
  - {given: {part.smaller: 20, part.larger: 21}, expect: {k_or: 0.505}}
  - {given: {part.smaller: 21, part.larger: 21}, expect: {k_or: 0.5}}
  - {given: {part.smaller: 0.3, part.larger: 0.5}, expect: {k_n: 0.124}, how: "(0.126 + 0.122) / 2"}
  - {given: {part.smaller: 0.3, part.larger: 1.5}, expect: {k_n: 0.35375}, how: "(0.263 + 0.449 + 0.259 + 0.444) / 4"}
  - {given: {part.smaller: 0.3, part.larger: 4}, expect: {k_n: 0.533}, how: "(0.511 + 0.56 + 0.506 + 0.555) / 4"}
  - {given: {part.smaller: 0.3, part.larger: 15}, expect: {k_n: 0.6035}, how: "(0.597 + 0.616 + 0.591 + 0.61) / 4"}
  - {given: {part.smaller: 0.3, part.larger: 21}, expect: {k_n: 0.6325}, how: "(0.636 + 0.629) / 2"}
  - {given: {part.smaller: 0.7, part.larger: 0.5}, expect: {k_n: 0.122}, how: "(0.122 + 0.122) / 2"}
  - {given: {part.smaller: 0.7, part.larger: 1.5}, expect: {k_n: 0.345}, how: "(0.257 + 0.441 + 0.253 + 0.429) / 4"}
  - {given: {part.smaller: 0.7, part.larger: 4}, expect: {k_n: 0.52225}, how: "(0.502 + 0.551 + 0.494 + 0.542) / 4"}
  - {given: {part.smaller: 0.7, part.larger: 15}, expect: {k_n: 0.59225}, how: "(0.589 + 0.606 + 0.578 + 0.596) / 4"}
  - {given: {part.smaller: 0.7, part.larger: 21}, expect: {k_n: 0.619}, how: "(0.624 + 0.614) / 2"}
  - {given: {part.smaller: 1.25, part.larger: 0.5}, expect: {k_n: 0.114}, how: "(0.118 + 0.11) / 2"}
  - {given: {part.smaller: 1.25, part.larger: 1.5}, expect: {k_n: 0.325}, how: "(0.247 + 0.422 + 0.232 + 0.399) / 4"}
  - {given: {part.smaller: 1.25, part.larger: 4}, expect: {k_n: 0.48975}, how: "(0.48 + 0.527 + 0.454 + 0.498) / 4"}
  - {given: {part.smaller: 1.25, part.larger: 15}, expect: {k_n: 0.5555}, how: "(0.563 + 0.58 + 0.531 + 0.548) / 4"}
  - {given: {part.smaller: 1.25, part.larger: 21}, expect: {k_n: 0.581}, how: "(0.597 + 0.565) / 2"}
  - {given: {part.smaller: 2.5, part.larger: 0.5}, expect: {k_n: 0.1075}, how: "(0.11 + 0.105) / 2"}
  - {given: {part.smaller: 2.5, part.larger: 1.5}, expect: {k_n: 0.30175}, how: "(0.226 + 0.387 + 0.219 + 0.375) / 4"}
  - {given: {part.smaller: 2.5, part.larger: 4}, expect: {k_n: 0.4555}, how: "(0.44 + 0.484 + 0.428 + 0.47) / 4"}
  - {given: {part.smaller: 2.5, part.larger: 15}, expect: {k_n: 0.519}, how: "(0.517 + 0.532 + 0.51 + 0.517) / 4"}
  - {given: {part.smaller: 2.5, part.larger: 21}, expect: {k_n: 0.5405}, how: "(0.549 + 0.532) / 2"}
  - {given: {part.smaller: 7.5, part.larger: 0.5}, expect: {k_n: 0.1}, how: "(0.1 + 0.1) / 2"}
  - {given: {part.smaller: 7.5, part.larger: 1.5}, expect: {k_n: 0.28775}, how: "(0.214 + 0.367 + 0.21 + 0.36) / 4"}
  - {given: {part.smaller: 7.5, part.larger: 4}, expect: {k_n: 0.43375}, how: "(0.418 + 0.458 + 0.41 + 0.449) / 4"}
  - {given: {part.smaller: 7.5, part.larger: 15}, expect: {k_n: 0.4925}, how: "(0.49 + 0.504 + 0.481 + 0.495) / 4"}
  - {given: {part.smaller: 7.5, part.larger: 21}, expect: {k_n: 0.515}, how: "(0.52 + 0.51) / 2"}
  - {given: {part.smaller: 20, part.larger: 0.5}, expect: {k_n: 0.1}}
  - {given: {part.smaller: 20, part.larger: 1.5}, expect: {k_n: 0.2815}, how: "(0.207 + 0.356) / 2"}
  - {given: {part.smaller: 20, part.larger: 4}, expect: {k_n: 0.426}, how: "(0.406 + 0.446) / 2"}
  - {given: {part.smaller: 20, part.larger: 15}, expect: {k_n: 0.4825}, how: "(0.475 + 0.49) / 2"}
  - {given: {part.smaller: 20, part.larger: 21}, expect: {k_n: 0.505}}
  - {given: {part.smaller: 21, part.larger: 0.5}, expect: {k_n: 0.1}}
  - {given: {part.smaller: 21, part.larger: 1.5}, expect: {k_n: 0.279}, how: "(0.205 + 0.353) / 2"}
  - {given: {part.smaller: 21, part.larger: 4}, expect: {k_n: 0.4215}, how: "(0.401 + 0.442) / 2"}
  - {given: {part.smaller: 21, part.larger: 15}, expect: {k_n: 0.4775}, how: "(0.47 + 0.485) / 2"}
  - {given: {part.smaller: 21, part.larger: 21}, expect: {k_n: 0.5}}
