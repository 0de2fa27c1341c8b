`timescale 1s / 1s
