set terminal svg size 640,340 dynamic font "Helvetica,Arial,sans-serif,15" background "white"
stats "coupling_error.dat" index 1 using 1 nooutput
set logscale x
set xlabel "the true coupling, over J_z"
set ylabel "too low, per cent"
set xrange [1e-4:1]
set logscale y
set yrange [3:100]
set ytics (3, 5, 10, 20, 50, 100)
set format x "10^{%T}"
set arrow from STATS_min, 100 to 3e-3, 75 backhead linecolor "#555555"
set label "no solution for planes" at 2.8e-3, 72 right
set label "to the left of here" at 2.8e-3, 54 right
set label "planes, by the paper's (1)" at 0.013, 56 textcolor linetype 2
set label "chains, by (16)" at 1.2e-4, 29 textcolor linetype 3
set label "chains, by ELCA" at 1.2e-4, 12.2 textcolor linetype 5
set label "chains, by the paper's (1)" at 1.2e-4, 4.7 textcolor linetype 1
plot "coupling_error.dat" index 0 using 1:2 with lines linetype 3, \
     "coupling_error.dat" index 0 using 1:3 with lines linetype 5 dashtype 2, \
     "coupling_error.dat" index 0 using 1:4 with lines linetype 1 linewidth 2.5, \
     "coupling_error.dat" index 1 using 1:2 with lines linetype 2 linewidth 2.5
