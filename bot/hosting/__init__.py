"""What a process needs in order to run unattended: safe logs, a prompt stop, and care for its host."""
