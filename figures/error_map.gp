set table $contours
set contour base
set cntrparam levels discrete 0.05, 0.1, 0.2, 0.5, 1, 2, 3
set cntrparam bspline
unset surface
splot "error_map.dat"
unset table

set terminal svg size 640,360 dynamic font "Helvetica,Arial,sans-serif,15" background "white"
set xlabel "J_x / J_z"
set ylabel "J_y / J_x"
set xrange [-3:0]
set yrange [-3:0]
set xtics ("0.001" -3, "0.01" -2, "0.1" -1, "1" 0)
set ytics ("0.001" -3, "0.01" -2, "0.1" -1, "1" 0)
set object rectangle from log10(0.002), log10(0.25) to 0, 0 behind \
  fillcolor "#eaf2f8" fillstyle solid noborder
unset grid
set style textbox opaque noborder margins 0.5, 0.5
plot $contours with lines linetype 1 linewidth 1.4, \
     $contours every 10000::24 using 1:2:(sprintf("%g", $3)) with labels boxed font ",13"
