set terminal svg size 640,340 dynamic font "Helvetica,Arial,sans-serif,15" background "white"
set logscale x
set xlabel "J_y / J_x"
set ylabel "the paper's error, per cent"
set xrange [1e-5:1.2]
set yrange [0:4.6]
set ytics 1
set format x "10^{%T}"
set rmargin 9
set label "J_x / J_z" at graph 1.02, first 4.4
plot for [i=1:5] "error_cuts.dat" index 2 * i - 2 with lines linetype i linewidth 1.3, \
     for [i=1:5] "error_cuts.dat" index 2 * i - 1 using 1:2 with points linetype i, \
     for [i=1:5] "error_cuts.dat" index 2 * i - 2 using ($1 == 1 ? 1 : NaN):2:(sprintf("%g", $3)) \
       with labels left offset 1.7, 0 textcolor linetype i
