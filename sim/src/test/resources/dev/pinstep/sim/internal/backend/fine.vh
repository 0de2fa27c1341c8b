`timescale 1ns / 1ps
