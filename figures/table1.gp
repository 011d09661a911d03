stats "table1.dat" index 1 using 1:2 nooutput
set logscale xy
set xlabel "J_x / J_z"
set ylabel "kT_c / J_z"
set xrange [0.85 * STATS_min_x:1.15]
set yrange [0.9 * STATS_min_y:5]
set ytics (0.4, 0.6, 1, 1.5, 2, 3, 4, 5)
set rmargin 9
set label "J_y / J_x" at graph 1.02, first 1.9
ratios = "0 0.25 0.5 0.75 1"
plot for [i=1:5] "table1.dat" index 0 using 1:i+1 with lines linetype i linewidth 1.2, \
     for [i=1:5] "table1.dat" index 1 using 1:i+1 with points linetype i, \
     for [i=1:5] "table1.dat" index 0 using ($1 == 1 ? 1 : NaN):i+1:(word(ratios, i)) \
       with labels left offset 2, (i == 5 ? 0.25 : 0) font ",12" textcolor linetype i
