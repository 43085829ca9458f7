;;; emacs.el --- Emacs checks spelling through tamiz-hunspell  -*- lexical-binding: t; coding: utf-8 -*-

;; TAMIZ_HUNSPELL=target/release/tamiz-hunspell emacs --batch -Q -l tools/hunspell/emacs.el

(require 'ert)
(require 'flyspell)
(require 'ispell)

(setq ispell-program-name (expand-file-name (or (getenv "TAMIZ_HUNSPELL") "target/release/tamiz-hunspell"))
      ispell-dictionary "es_ES"
      ispell-personal-dictionary (make-temp-file "words"))

(defun flagged-words (text)
  "The words of TEXT that Flyspell marks."
  (with-temp-buffer
    (insert text)
    (flyspell-mode 1)
    (flyspell-buffer)
    (sort (mapcar (lambda (mark) (buffer-substring-no-properties (overlay-start mark) (overlay-end mark)))
                  (seq-filter #'flyspell-overlay-p (overlays-in (point-min) (point-max))))
          #'string<)))

(ert-deftest the-installed-dictionaries-are-found ()
  (ispell-set-spellchecker-params)
  (should ispell-really-hunspell)
  (should (member "en_US" (ispell-valid-dictionary-list))))

(ert-deftest flyspell-marks-word-by-word-and-in-bulk ()
  (dolist (flyspell-large-region '(nil 1))
    (should (equal (flagged-words "La canción del ninño es precioza.\n") '("ninño" "precioza")))))

(ert-deftest ispell-corrects-a-buffer-with-the-first-suggestions ()
  (with-temp-buffer
    (insert "Él oyó una cancion en el hospitall.\n")
    (cl-letf (((symbol-function 'ispell-command-loop) (lambda (misses &rest _) (car misses))))
      (ispell-buffer))
    (should (equal (buffer-string) "Él oyó una canción en el hospital.\n"))))

(ert-deftest a-learnt-word-is-saved-and-known-to-the-next-process ()
  (should (flagged-words "el ñandutízo\n"))
  (ispell-send-string "*ñandutízo\n#\n")
  (should (ispell--run-on-word "casa"))
  (ispell-kill-ispell t)
  (should-not (flagged-words "el ñandutízo\n")))

(ert-run-tests-batch-and-exit)
