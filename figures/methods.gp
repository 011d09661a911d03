stats "methods.dat" index 0 using 1 nooutput
methods = STATS_columns - 1
set terminal svg size 640,360 dynamic font "Helvetica,Arial,sans-serif,15" background "white"
set logscale xy
set xrange [0.005:1.3]
set yrange [0.5:500]
set xlabel "J_x / J_z"
set multiplot layout 1,2 margins 0.14, 0.84, 0.2, 0.9 spacing 0.04
do for [panel=0:1] {
  set title (panel ? "J_y = J_x" : "J_y = 0") offset 0, -0.5
  set ylabel (panel ? "" : "error in T_c, per cent")
  set format y (panel ? "" : "%g")
  # The curves cross, and a reader may add one, so these are named in a key.
  if (panel) { set key at screen 1, 0.75 right top samplen 1 }
  plot for [i=1:methods] "methods.dat" index 2 * panel using 1:i+1 with lines linetype i notitle, \
       for [i=1:methods] "methods.dat" index 2 * panel + 1 using 1:i+1 with points \
         linetype i pointsize 0.8 title columnheader(i + 1)
}
unset multiplot
