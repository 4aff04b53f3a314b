factored:
  args: {factor: number}
  value: limits.load * readings.R1.load_factor * factor
