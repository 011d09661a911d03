set table $contours
set contour base
set cntrparam levels discrete 0.1, 0.5, 1, 2, 3
unset surface
splot "error_map.dat"
unset table

set xlabel "J_x / J_z"
set ylabel "J_y / J_x"
set cblabel "the paper's error, per cent"
set xrange [-3.05:0.05]
set yrange [-3.05:0.05]
set cbrange [0:4]
set xtics ("0.001" -3, "0.01" -2, "0.1" -1, "1" 0)
set ytics ("0.001" -3, "0.01" -2, "0.1" -1, "1" 0)
set cbtics 1
set palette defined (0 "#ffffff", 0.5 "#fee8b8", 1.5 "#fdb863", 3 "#e8703a", 4 "#b8382a")
unset grid
unset key
set style textbox opaque noborder margins 0.5, 0.5
plot "error_map.dat" with image pixels, \
     $contours with lines linecolor "#222222" linewidth 1, \
     $contours every 1000::6 using 1:2:(sprintf("%g", $3)) with labels boxed font ",13"
