"""The full trace: a step for each input, value and rule of an evaluation."""
