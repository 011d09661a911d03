set logscale x
set xlabel "J_y / J_x"
set ylabel "the paper's error, per cent"
set xrange [1e-5:1.2]
set yrange [0:5.4]
set format x "10^{%T}"
set key top center horizontal samplen 1 width -2
plot for [i=1:5] "error_cuts.dat" index 2 * i - 2 with lines linetype i linewidth 1.3 notitle, \
     for [i=1:5] "error_cuts.dat" index 2 * i - 1 using 1:2 with points linetype i \
       title columnheader(1)
