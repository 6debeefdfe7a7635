"""A pytest plugin that holds each Ctrl-C back until bash waits for a key.

bash-completion's tests send one as soon as they see their last key echoed. A
bash that is still running then overlooks it, and the test times out.
"""

import time
from pathlib import Path

import pexpect

send_interrupt = pexpect.spawn.sendintr


def send_interrupt_when_idle(bash):
    status = Path(f"/proc/{bash.pid}/status")
    deadline = time.monotonic() + bash.timeout
    while "(sleeping)" not in status.read_text():
        if time.monotonic() > deadline:
            break
        time.sleep(0.001)
    send_interrupt(bash)


pexpect.spawn.sendintr = send_interrupt_when_idle
