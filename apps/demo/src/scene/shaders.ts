import { toGlsl } from '@shapewise/codec'
import { Uniforms } from './layouts.js'

export const uniformsSource: string = toGlsl({ Uniforms }).trim()

/** Its inputs are the fields of `Vertex`, `Placement` and `Paint`, in that order. */
export const vertexSource = `#version 300 es
${uniformsSource}
layout(std140) uniform Block { Uniforms scene; };

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in mat4 model;
layout(location = 6) in vec3 color;
out vec3 shade;

void main() {
  vec4 world = model * vec4(scene.beadRadius * position, 1);
  vec3 facing = normalize(mat3(model) * normal);
  vec3 toEye = normalize(scene.eye - world.xyz);
  float diffuse = 0.5 + 0.7 * max(dot(facing, scene.light), 0.0);
  float glint = 0.35 * pow(max(dot(facing, normalize(scene.light + toEye)), 0.0), 24.0);
  // The far side fades into the background, which gives the picture its depth.
  float nearness = smoothstep(-7.0, 2.0, dot(world.xyz, normalize(scene.eye)));
  shade = mix(vec3(0.04, 0.05, 0.1), color * diffuse + glint, nearness);
  gl_Position = scene.viewProjection * world;
}`

export const fragmentSource = `#version 300 es
precision mediump float;
in vec3 shade;
out vec4 pixel;

void main() {
  pixel = vec4(shade, 1);
}`
