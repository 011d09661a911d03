# Shared by every figure. The colours stay apart for colour-blind readers, and symbols differ too.
set encoding utf8
set terminal svg size 640,400 dynamic font "Helvetica,Arial,sans-serif,15" background "white"
set border 3 linecolor "#444444"
set tics nomirror out scale 0.6
set xlabel offset 0, 0.4
set grid linetype 1 linecolor "#e6e6e6" linewidth 0.7
set key reverse Left samplen 2.5
unset key
set linetype 1 linecolor "#0072b2" linewidth 1.8 pointtype 7 pointsize 0.55
set linetype 2 linecolor "#d55e00" linewidth 1.8 pointtype 5 pointsize 0.5
set linetype 3 linecolor "#009e73" linewidth 1.8 pointtype 9 pointsize 0.7
set linetype 4 linecolor "#cc79a7" linewidth 1.8 pointtype 13 pointsize 0.7
set linetype 5 linecolor "#222222" linewidth 1.8 pointtype 11 pointsize 0.7
set linetype 6 linecolor "#e69f00" linewidth 1.8 pointtype 15 pointsize 0.7
