package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"os"
	"path"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"mcf/internal/promise"
)

func TestPromisedCommands(t *testing.T) {
	var offered []string
	var list func(command *cobra.Command)
	list = func(command *cobra.Command) {
		offered = append(offered, command.CommandPath())
		command.LocalFlags().VisitAll(func(flag *pflag.Flag) {
			offered = append(offered, strings.TrimSuffix(fmt.Sprintf("%s --%s %s -%s", command.CommandPath(), flag.Name, flag.Value.Type(), flag.Shorthand), " -"))
		})
		for _, sub := range command.Commands() {
			list(sub)
		}
	}
	list((&app{}).rootCommand())
	promise.Keep(t, "testdata/promised-commands.txt", offered, *update)
}

// The fields' tags are the keys of the JSON.
func TestPromisedGoAPI(t *testing.T) {
	var offered []string
	module := os.DirFS("../..")
	err := fs.WalkDir(module, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && (entry.Name() == "internal" || entry.Name() == "cmd" || (entry.IsDir() && entry.Name() == ".git")) {
			return fs.SkipDir
		} else if err != nil || !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), "../../"+name, nil, parser.SkipObjectResolution)
		if err == nil && file.Name.Name != "main" && ast.FileExports(file) {
			for _, declared := range declarations(file) {
				offered = append(offered, path.Dir(name)+": "+declared)
			}
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	promise.Keep(t, "testdata/promised-api.txt", offered, *update)
}

func declarations(file *ast.File) (all []string) {
	ast.Inspect(file, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.FuncDecl:
			if owner := typesOf(node.Recv); owner == "" || ast.IsExported(strings.TrimPrefix(owner, "*")) {
				all = append(all, fmt.Sprintf("func %s(%s) (%s)", strings.TrimPrefix(owner+"."+node.Name.Name, "."), typesOf(node.Type.Params), typesOf(node.Type.Results)))
			}
		case *ast.ValueSpec:
			for _, name := range node.Names {
				all = append(all, "value "+name.Name)
			}
		case *ast.TypeSpec:
			all = append(all, typeAndFields(node)...)
		default:
			return true
		}
		return false
	})
	return all
}

func typeAndFields(t *ast.TypeSpec) []string {
	structure, ok := t.Type.(*ast.StructType)
	if !ok {
		return []string{"type " + t.Name.Name + " " + types.ExprString(t.Type)}
	}
	all := []string{"type " + t.Name.Name + " struct"}
	for _, field := range structure.Fields.List {
		rest := types.ExprString(field.Type)
		if field.Tag != nil {
			rest += " " + field.Tag.Value
		}
		for _, name := range field.Names {
			all = append(all, fmt.Sprintf("type %s struct, %s %s", t.Name, name, rest))
		}
		if field.Names == nil {
			all = append(all, fmt.Sprintf("type %s struct, embedded %s", t.Name, rest))
		}
	}
	return all
}

func typesOf(fields *ast.FieldList) string {
	var all []string
	if fields != nil {
		for _, field := range fields.List {
			for range max(1, len(field.Names)) {
				all = append(all, types.ExprString(field.Type))
			}
		}
	}
	return strings.Join(all, ", ")
}
