"""Each network maps frames [batch, time, width] to raw rows [batch, time, columns]."""
