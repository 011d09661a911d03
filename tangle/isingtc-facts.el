;;; isingtc-facts.el --- Hold the numbers in the prose to the computed ones  -*- lexical-binding: t -*-

;;; Commentary:

;; paper.org writes a computed number as {{{n(key,digits)}}}, Markdown as digits<!--n:key-->,
;; and C++ as a line that ends in // n:key and has no later number.
;; The digits stay readable in the source, and the build fails when they go stale.  A key that
;; starts with up: or down: is rounded that way, as a bound must be.

;;; Code:

(require 'isingtc-document)

(defun isingtc-report-rows (name)
  "Return the rows of the tab-separated file NAME among the report's data.
A line that starts with # is no row."
  (cl-loop with text = (isingtc-read-file (isingtc-output (format "report/data/%s.tsv" name)))
           for line in (split-string text "\n" t)
           unless (string-prefix-p "#" line) collect (split-string line "\t")))

(defun isingtc--fact-like (text fact rounding)
  "Return FACT, with the decimals of TEXT if both are numbers.
ROUNDING is \"up\" for an upper bound, \"down\" for a lower bound or a number
that is cut, and nil for the nearest."
  (if (and (not (equal text fact))
           (string-match-p "\\`-?[0-9.]+\\(?:e-?[0-9]+\\)?\\'" fact)
           (string-match "\\`-?[0-9]+\\(?:\\.\\([0-9]+\\)\\)?\\'" text))
      (let* ((decimals (length (match-string 1 text)))
             (scale (expt 10.0 decimals)))
        (format (format "%%.%df" decimals)
                (/ (funcall (pcase rounding ("up" #'ceiling) ("down" #'floor) (_ #'round))
                            (* scale (string-to-number fact)))
                   scale)))
    fact))

(defun isingtc--stale-numbers (file regexp facts)
  "Return complaints about FILE, given the computed FACTS.
In REGEXP, group 1 is a key and group 2 its text."
  (with-temp-buffer
    (insert-file-contents file)
    (cl-loop while (re-search-forward regexp nil t)
             for key = (match-string 1) for text = (match-string 2)
             for rounding = (car (member (car (split-string key ":")) '("up" "down")))
             for fact = (cadr (assoc (string-remove-prefix (concat rounding ":") key) facts))
             for now = (if fact (isingtc--fact-like text fact rounding) "missing")
             unless (and fact (equal text now))
             collect (format "%s:%d: %s is now %s (%s)" file (line-number-at-pos) text now key))))

(defun isingtc-check-facts ()
  "List the stale numbers of the prose in a file, for the build to show."
  (let* ((facts (isingtc-report-rows "facts"))
         (stale
          (cl-loop for (regexp . files)
                   in '(("{{{n(\\([^,]+\\),\\([^}]*\\))}}}" "paper.org")
                        ("\\(?2:[-0-9a-z.()]*\\)<!--n:\\(?1:[^>]+\\)-->" "README.md" "docs/*.md")
                        ("\\(?2:[0-9][0-9.]*\\)[^0-9\n]*// n:\\(?1:.+\\)" "src/isingtc/api/*.cpp"))
                   append (cl-loop for file in (mapcan #'isingtc-files files)
                                   append (isingtc--stale-numbers file regexp facts)))))
    (isingtc-write-file
     (isingtc-output "stale-numbers")
     (if stale (format "These numbers in the prose are out of date:\n%s\n" (string-join stale "\n"))
       ""))))

(provide 'isingtc-facts)
;;; isingtc-facts.el ends here
