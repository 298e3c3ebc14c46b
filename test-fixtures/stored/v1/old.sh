#!/bin/sh
rm *
if true; then
	rm café😀 -rf
fi
rm *
