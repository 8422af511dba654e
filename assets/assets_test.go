package assets_test

import (
	"bytes"
	"fmt"
	"image/png"
	"os"
	"testing"

	"flowshop/assets"
	"flowshop/engine"
)

func TestIdentityMatchesFyneApp(t *testing.T) {
	toml, err := os.ReadFile("../FyneApp.toml")
	if err != nil {
		t.Fatal(err)
	}
	for key, value := range map[string]string{"Version": assets.Version, "ID": assets.ID} {
		if line := fmt.Sprintf("%s = %q", key, value); !bytes.Contains(toml, []byte(line)) {
			t.Errorf("FyneApp.toml lacks %s", line)
		}
	}
}

func TestIconIsSquarePNG(t *testing.T) {
	icon, err := png.DecodeConfig(bytes.NewReader(assets.Icon))
	if err != nil || icon.Width != 256 || icon.Height != 256 {
		t.Errorf("icon is %d x %d, %v", icon.Width, icon.Height, err)
	}
}

func TestExamplesBuild(t *testing.T) {
	rules := []engine.Rules{
		0, engine.RuleChangeover | engine.RuleTardiness,
		engine.RuleChangeover | engine.RuleTardiness | engine.RuleSetup | engine.RuleLaterGoals |
			engine.RuleStages | engine.RuleOvertaking | engine.RuleHours | engine.RuleWait,
	}
	for k, example := range assets.Examples() {
		in, err := example.Draft.Build()
		if err != nil {
			t.Fatalf("%s: %v", example.Title, err)
		}
		if in.Rules() != rules[k] || len(example.Draft.Notices()) > 0 {
			t.Errorf("%s has the rules %q and the notices %v", example.Title, in.Rules().Names(), example.Draft.Notices())
		}
	}
}
