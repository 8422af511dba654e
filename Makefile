# migrated_fynedo turns off Fyne's checks of which goroutine touches a widget.
# no_animations stills the text cursor, whose blinking repaints the whole window and keeps it awake.
TAGS := migrated_fynedo,no_animations

.PHONY: help run build test dist clean

help:
	@echo "make run [FILE=plan.xlsx]  build and open the window"
	@echo "make build                 build both programs into bin/"
	@echo "make test                  run the tests with the race detector"
	@echo "make dist                  build the packages into dist/"
	@echo "make clean                 remove bin/ and dist/"

run: build
	bin/flowshop-gui $(if $(FILE),"$(FILE)")

build:
	@.ci/system-packages build
	@echo "Building. The first time takes several minutes, as OpenGL's bindings are compiled."
	CGO_ENABLED=0 go build -o bin/ ./cmd/flowshop
	CGO_ENABLED=1 go build -tags $(TAGS) -o bin/ ./cmd/flowshop-gui

# The window's main package is left out: it has no tests, and would have
# OpenGL's bindings compiled a second time for the race detector.
test:
	@.ci/system-packages test
	CGO_ENABLED=1 GORACE=atexit_sleep_ms=0 go test -race -short -vet=off -timeout 30m $$(go list ./... | grep -v '/cmd/flowshop-gui$$')

dist:
	@.ci/system-packages dist
	TAGS=$(TAGS) .ci/dist

clean:
	rm -rf bin dist
