stats "crossing.dat" index 4 using 1 name "paper" nooutput
stats "crossing.dat" index 4 using 2 name "truth" nooutput
set terminal svg size 640,340 dynamic font "Helvetica,Arial,sans-serif,15" background "white"
set xlabel "kT / J"
set ylabel "L κ_L"
set xrange [4.4:4.78]
set yrange [1:2.1]
set rmargin 8
set for [i=1:2] arrow i from first (i == 1 ? paper_min : truth_min), graph 0 rto graph 0, 1 \
  nohead dashtype 2 linecolor "#555555"
set label "the paper's T_c" at first paper_min, graph 0.06 offset 0.5, 0
set label "true T_c" at first truth_min, graph 0.06 offset 0.5, 0
do for [size=2:5] {
  stats [4.45:5.15][*:*] "crossing.dat" index size - 2 using 2:4 nooutput
  set label sprintf("%d × %d", size, size) at 4.785, 4.78 * STATS_slope + STATS_intercept \
    textcolor linetype size - 1
}
plot for [size=2:5] "crossing.dat" index size - 2 using 2:4 smooth csplines linetype size - 1
