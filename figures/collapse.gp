set terminal svg size 640,320 dynamic font "Helvetica,Arial,sans-serif,15" background "white"
set xlabel "(T / T_c − 1) L^{1/ν}"
set xrange [-0.45:0.85]
set xtics 0.4
set ytics 0.5
set key top left invert samplen 1
set multiplot layout 1,2 margins 0.14, 0.98, 0.23, 0.88 spacing 0.09
do for [panel=0:1] {
  set title (panel ? "isotropic cubic, ν = 0.630" : "plane, ν = 1") offset 0, -0.5
  set ylabel (panel ? "" : "L κ_L")
  if (panel) { unset key }
  plot for [size=2:5] "collapse.dat" index 4 * panel + size - 2 using 3:4 with linespoints \
    linetype size - 1 linewidth 1 title sprintf("L = %d", size)
}
unset multiplot
