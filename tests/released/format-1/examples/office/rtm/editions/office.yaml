# An office's own edition of rtm, kept outside the package:
#   svod check examples/slab.yaml --norm rtm@office --norms-dir examples/office
format: 1
title: {en: No bonus for thin fibres, ru: Без повышающего коэффициента для тонкой фибры}
replace:
  quantities:
    m_1: {value: 1}
