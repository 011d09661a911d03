;;; isingtc-svg.el --- The strokes that diagrams are drawn with  -*- lexical-binding: t -*-

;;; Commentary:

;; Each function inserts into the current buffer.  A point is a list (X Y).  A diagram is narrow, so
;; that its text is still legible on a phone.

;;; Code:

(require 'cl-lib)

(defconst isingtc-svg-width 440)

(defconst isingtc-svg-styles "
text { font: 15px Helvetica, Arial, sans-serif; fill: #1d2125; text-anchor: middle }
path { fill: none; stroke: #1d2125; stroke-linecap: round; stroke-linejoin: round }
circle { fill: #fff; stroke: #1d2125; stroke-width: 1.3 }
circle.down { fill: #1d2125 } text.down { fill: #fff }
path.x, path.y, path.z { stroke-width: 2.6 }
path.x { stroke: #0072b2 } path.y { stroke: #d55e00 } path.z { stroke: #009e73 }
text.x { fill: #0072b2 } text.y { fill: #b34d00 } text.z { fill: #007a59 }
path.faint, circle.faint { stroke: #c3cad2 } circle.faint.down { fill: #c3cad2 }
path.dashed { stroke-dasharray: 3 5 } path.thick { stroke-width: 5 }
path.shade { fill: #0072b2; fill-opacity: 0.14; stroke: none }
" "The colours are those of figures/style.gp.")

(defun isingtc-svg (height draw)
  "Return a picture of HEIGHT, filled by the function DRAW."
  (with-temp-buffer
    (funcall draw)
    (format "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\">\n<style>%s</style>
<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n%s</svg>\n"
            isingtc-svg-width height isingtc-svg-styles (buffer-string))))

(defun isingtc-svg-path (class format &rest numbers)
  "Draw a path of CLASS, whose data are FORMAT filled with NUMBERS."
  (insert (format "<path class=\"%s\" d=\"%s\"/>\n" class (apply #'format format numbers))))

(defun isingtc-svg-line (class &rest points)
  "Draw a line of CLASS through POINTS."
  (isingtc-svg-path class "M%s" (mapconcat (lambda (p) (apply #'format "%g %g" p)) points "L")))

(defun isingtc-svg-spin (class point radius)
  "Draw a spin of CLASS at POINT, with RADIUS."
  (insert (format "<circle class=\"%s\" cx=\"%g\" cy=\"%g\" r=\"%g\"/>\n"
                  class (car point) (cadr point) radius)))

(defun isingtc-svg-text (class point text)
  "Write TEXT of CLASS, centred on POINT.  In it, _ lowers the next character."
  (insert (format "<text class=\"%s\" x=\"%g\" y=\"%g\">%s</text>\n"
                  class (car point) (+ 5 (cadr point))
                  (replace-regexp-in-string
                   "_\\(.\\)\\([^_]*\\)"
                   "<tspan dy=\"4\" font-size=\"11\">\\1</tspan><tspan dy=\"-4\">\\2</tspan>" text t))))

(provide 'isingtc-svg)
;;; isingtc-svg.el ends here
