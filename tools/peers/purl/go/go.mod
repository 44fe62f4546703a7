module driver

go 1.21

require github.com/package-url/packageurl-go v0.1.7
