;; -*- lexical-binding: t -*-
;; Run by emacs --batch: opens a.sh, writes what it sees to seen.txt, and saves the fixes.
(require 'eglot)

(defun await-diagnostics (count)
  (with-timeout (60 (error "Expected %d diagnostics" count))
    (while (/= (length (flymake-diagnostics)) count)
      (accept-process-output nil 0.05)
      ;; The timers that would do this wait for an idle user.
      (eglot--signal-textDocument/didChange)
      (flymake-start))))

(defun see (text)
  (write-region (concat text "\n") nil "seen.txt" t))

(setq eglot-sync-connect 60
      eglot-confirm-server-initiated-edits nil
      last-nonmenu-event ?x ; As after a key, so that the menu is in the minibuffer.
      make-backup-files nil)
(find-file "a.sh")
(run-hooks 'post-command-hook)

(await-diagnostics 2)
(dolist (diagnostic (flymake-diagnostics))
  (see (format "%s at %s"
               (plist-get (alist-get 'eglot-lsp-diag (flymake-diagnostic-data diagnostic)) :code)
               (buffer-substring (flymake-diagnostic-beg diagnostic)
                                 (flymake-diagnostic-end diagnostic)))))

(search-forward "-r")
(let ((hover (jsonrpc-request (eglot-current-server) :textDocument/hover
                              (eglot--TextDocumentPositionParams))))
  (see (plist-get (plist-get hover :contents) :value)))

(let ((left 2))
  (dolist (title '("Move -rf before the operands" "Apply all safe argwise fixes"))
    (cl-letf (((symbol-function 'completing-read) (lambda (&rest _) title)))
      (call-interactively #'eglot-code-actions))
    (await-diagnostics (cl-decf left))))
(save-buffer)
(see "done")
